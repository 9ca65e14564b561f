package battlecode.common;

/** There is one such object for each robot, so {@code ==} compares them. */
public interface Robot extends GameObject {}
