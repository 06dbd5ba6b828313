local min, max, abs, byte = math.min, math.max, math.abs, string.byte
local size = 1500
local function letters(x)
  local found = {}
  for i = size, 1, -1 do
    found[i] = string.char(97 + x % 4)
    x = (x * 75 + 74) % 65537
  end
  return table.concat(found)
end
local a, b = letters(1), letters(2)
local function fill(border, cell)
  local rows = {}
  for i = 0, size do
    local row = {}
    rows[i] = row
    for j = 0, size do
      if i == 0 or j == 0 then
        row[j] = border(i, j)
      else
        local above = rows[i - 1]
        row[j] = cell(byte(a, i) == byte(b, j), above[j - 1], above[j], row[j - 1])
      end
    end
  end
  return rows[size][size]
end
print(fill(function(i, j) return abs(i - j) end,
  function(same, diagonal, up, left) return min(up + 1, left + 1, same and diagonal or diagonal + 1) end)
  + fill(function() return 0 end,
  function(same, diagonal, up, left) if same then return diagonal + 1 end return max(up, left) end))
