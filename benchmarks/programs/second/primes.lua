local function square(x) return x * x end
local function expmod(base, power, m)
  if power == 0 then return 1 end
  if power % 2 == 0 then return square(expmod(base, power / 2, m)) % m end
  return base * expmod(base, power - 1, m) % m
end
local function divides(a, b) return b % a == 0 end
local function smallest_divisor(n, test)
  if square(test) > n then return n end
  if divides(test, n) then return test end
  return smallest_divisor(n, test + 1)
end
local function gcd(a, b)
  while b ~= 0 do a, b = b, a % b end
  return a
end
local found = 0
for n = 3, 120000 do
  if expmod(2, n - 1, n) ~= 1 then found = found + gcd(n, 360)
  elseif smallest_divisor(n, 2) == n then found = found + 1 end
end
print(found)
