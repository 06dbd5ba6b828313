local function make_adder(amount)
  return function(x) return x + amount end
end
local function make_counter()
  local count = 0
  return function()
    count = count + 1
    return count
  end
end
local total = 0
for round = 1000000, 1, -1 do
  local add, next = make_adder(round), make_counter()
  next()
  total = total + add(next())
end
print(string.format("%d", total))
