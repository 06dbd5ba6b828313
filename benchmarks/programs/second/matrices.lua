local size = 220
local function matrix(entry)
  local rows = {}
  for i = 1, size do
    local row = {}
    for j = 1, size do row[j] = entry(i, j) end
    rows[i] = row
  end
  return rows
end
local function product(a, b)
  return matrix(function(i, j)
    local row, sum = a[i], 0.0
    for k = 1, size do sum = sum + row[k] * b[k][j] end
    return sum
  end)
end
local hilbert = matrix(function(i, j) return 1.0 / (i + j - 1) end)
print(math.floor(1e6 * product(hilbert, product(hilbert, hilbert))[6][8]))
