local function map(f, items)
  local results = {}
  for i = 1, #items do results[i] = f(items[i]) end
  return results
end
local function map2(f, a, b)
  local results = {}
  for i = 1, #a do results[i] = f(a[i], b[i]) end
  return results
end
local function filter(keeps, items)
  local kept = {}
  for i = 1, #items do
    if keeps(items[i]) then kept[#kept + 1] = items[i] end
  end
  return kept
end
local function fold(f, result, items)
  for i = 1, #items do result = f(result, items[i]) end
  return result
end
local function for_each(f, items)
  for i = 1, #items do f(items[i]) end
end
local function append(a, b)
  local both = {}
  for i = 1, #a do both[i] = a[i] end
  for i = 1, #b do both[#a + i] = b[i] end
  return both
end
local function assv(key, entries)
  for i = 1, #entries do
    if entries[i][1] == key then return entries[i] end
  end
end
local function iota(count)
  local items = {}
  for i = 1, count do items[i] = i - 1 end
  return items
end
local numbers = iota(1000)
local weights = map(function(n) return {n, n * n} end, iota(10))
local function weight(n) return assv(n % 10, weights)[2] end
local total = 0
for round = 0, 1199 do
  local shifted = map(function(n) return n + round end, numbers)
  local odd = filter(function(n) return n % 2 == 1 end, shifted)
  local sums = map2(function(a, b) return a + b end, odd, map(weight, odd))
  total = total + fold(math.max, 0, sums)
  for_each(function(n) total = total + n % 3 end, append(odd, sums))
end
print(total)
