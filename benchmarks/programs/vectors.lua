local function sieve(size)
  local is_prime, count = {}, 0
  for i = 1, size do is_prime[i] = true end
  for i = 2, size - 1 do
    if is_prime[i] then
      count = count + 1
      for j = i + i, size - 1, i do is_prime[j] = false end
    end
  end
  return count
end
local total = 0
for _ = 1, 20 do total = total + sieve(100000) end
print(total)
