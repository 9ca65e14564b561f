<?xml version="1.0" encoding="UTF-8"?>
<map width="30" height="26">
  <game seed="141359" rounds="2000"/>
  <symbols>
    <symbol character="." type="TERRAIN" terrain="LAND"/>
    <symbol character="o" type="MINE" team="NEUTRAL"/>
    <symbol character="@" type="ENCAMPMENT" team="NEUTRAL"/>
    <symbol character="a" type="HQ" team="A"/>
    <symbol character="b" type="HQ" team="B"/>
  </symbols>
  <data>
<![CDATA[
..oooooooooo................oo
.ooooooooooo................oo
.oooooooooooo...............oo
.ooooooooooo...oo...........oo
..oooooooooo@..oo..ooo......oo
...ooo...o....@oo.ooooo.....oo
..........oo...oo.oo....@...oo
.............oo..@.o..........
..............oo@@.o..@..@....
..a....oo.....oo...oo.........
.......oo.....oo..............
........oo....oo............oo
o@o......oo...oooooo.......ooo
ooo.......oooooo...oo......o@o
oo............oo....oo........
..............oo.....oo.......
.........oo...oo.....oo....b..
....@..@..o.@@oo..............
..........o.@..oo.............
oo...@....oo.oo...oo..........
oo.....ooooo.oo@....o...ooo...
oo......ooo..oo..@oooooooooo..
oo...........oo...ooooooooooo.
oo...............oooooooooooo.
oo................ooooooooooo.
oo................oooooooooo..
]]>
  </data>
</map>
