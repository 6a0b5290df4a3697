# Turns a column of numbers into a script that plots them:
#   seq 0 60 | awk '{ print sin($1 / 4) * exp(-$1 / 40) }' | awk -f plot.awk | draw script -
# Give it a size with -v width=60 -v height=12.

$1 ~ /^[-+]?\.?[0-9]/ {
  value[++count] = $1 + 0
  if (count == 1 || value[count] < low) low = value[count]
  if (count == 1 || value[count] > high) high = value[count]
}

END {
  if (count < 2) {
    print "plot.awk: give it two numbers or more, one on each line" > "/dev/stderr"
    exit 1
  }
  if (!width) width = 60
  if (!height) height = 10
  if (high == low) high = low + 1
  left = 10

  printf "text '%8.3g'\n", high
  printf "text '%8.3g' --at 0,%d\n", low, height - 1
  printf "line %d,0 %d,%d %d,%d --pen single --color bright-black\n", left - 1, left - 1, height, left + width, height

  # Coordinates with a decimal point reach the dots within a cell.
  printf "curve --pen braille --color green"
  for (i = 1; i <= count; i++)
    printf " %.2f,%.2f", left + (i - 1) / (count - 1) * (width - 0.1), (high - value[i]) / (high - low) * (height - 0.1)
  print ""
}
