package scalabot

import battlecode.common._

/** Shows what Scala's collections cost, and then researches the nuke. */
object RobotPlayer {
  def run(rc: RobotController): Unit = {
    def costOfSum(count: Int): Int = {
      rc.`yield`()
      val before = Clock.getBytecodeNum
      List.fill(count)(1).sum
      Clock.getBytecodeNum - before
    }
    costOfSum(1)
    println(costOfSum(20) - costOfSum(10))
    println(Direction.values.filter(_.isDiagonal).map(_.dx).mkString(" "))
    while (true) {
      if (rc.isActive) rc.researchUpgrade(Upgrade.NUKE)
      rc.`yield`()
    }
  }
}
