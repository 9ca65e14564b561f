<?xml version="1.0" encoding="UTF-8"?>
<map width="25" height="29">
  <game seed="2013" rounds="2000"/>
  <symbols>
    <symbol character="." type="TERRAIN" terrain="LAND"/>
    <symbol character="o" type="MINE" team="NEUTRAL"/>
    <symbol character="@" type="ENCAMPMENT" team="NEUTRAL"/>
    <symbol character="a" type="HQ" team="A"/>
    <symbol character="b" type="HQ" team="B"/>
  </symbols>
  <data>
<![CDATA[
.........................
.........@.....@.........
..@...................@..
............a............
.........................
.........................
.........................
o.......................o
ooo...................ooo
oooo.................oooo
ooooo.......@.......ooooo
ooooooo...........ooooooo
ooo...oo.........oo...ooo
ooo.@.ooo.......ooo.@.ooo
ooo.@.oooo.....oooo.@.ooo
ooo.@.ooo.......ooo.@.ooo
ooo...oo.........oo...ooo
ooooooo...........ooooooo
ooooo.......@.......ooooo
oooo.................oooo
ooo...................ooo
o.......................o
.........................
.........................
.........................
............b............
..@...................@..
.........@.....@.........
.........................
]]>
  </data>
</map>
