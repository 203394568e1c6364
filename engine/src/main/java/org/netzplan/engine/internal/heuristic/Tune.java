package org.netzplan.engine.internal.heuristic;

public final class Tune {
    public static final int A = Integer.getInteger("A", 0);
    public static final int B = Integer.getInteger("B", 0);
    public static final int C = Integer.getInteger("C", 0);
    public static final int D = Integer.getInteger("D", 0);
    public static final int E = Integer.getInteger("E", 0);
    public static final int F = Integer.getInteger("F", 0);
    public static final int G = Integer.getInteger("G", 0);
    public static final int H = Integer.getInteger("H", 0);

    private Tune() {}

    static int tier(int failures) {
        return A == 0 ? 0 : failures / A;
    }
}
