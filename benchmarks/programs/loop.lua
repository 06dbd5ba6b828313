local function collatz(limit)
  local steps = 0
  for start = 1, limit - 1 do
    local n = start
    while n > 1 do
      if n % 2 == 0 then n = n // 2 else n = n * 3 + 1 end
      steps = steps + 1
    end
  end
  return steps
end
print(collatz(50000))
