local abs, sqrt, sin = math.abs, math.sqrt, math.sin
local function sum(term, a, next, b)
  local total = 0
  while a <= b do
    total = total + term(a)
    a = next(a)
  end
  return total
end
local function integral(f, a, b, dx) return sum(f, a + dx / 2, function(x) return x + dx end, b) * dx end
local function average(a, b) return (a + b) / 2 end
local function fixed_point(f, guess)
  local next = f(guess)
  if abs(next - guess) < 1e-9 then return next end
  return fixed_point(f, next)
end
local function root(x) return fixed_point(function(y) return average(y, x / y) end, 1.0) end
print(math.floor(0.5 + 1000 * (integral(function(x) return sqrt(1 - x * x) end, 0, 1, 1e-6)
  + integral(function(x) return x * sin(x) end, 0, 3, 3e-6) + integral(root, 1, 100, 3e-4))))
