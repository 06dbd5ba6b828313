local function sum(n)
  if n == 0 then return 0 end
  return n + sum(n - 1)
end
local total = 0
for _ = 1, 1000 do total = total + sum(5000) end
print(string.format("%d", total))
