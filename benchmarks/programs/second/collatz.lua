local floor, max = math.floor, math.max
local function steps(n)
  local count = 0
  while n ~= 1 do
    if n % 2 == 0 then n = floor(n / 2) else n = 3 * n + 1 end
    count = count + 1
  end
  return count
end
local function digit_sum(n)
  if n == 0 then return 0 end
  return n % 10 + digit_sum(floor(n / 10))
end
local longest, digits = 0, 0
for n = 1, 100000 do
  longest = max(longest, steps(n))
  digits = digits + digit_sum(n * n)
end
print(longest + digits)
