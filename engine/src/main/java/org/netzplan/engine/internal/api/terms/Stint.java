package org.netzplan.engine.internal.api.terms;

import org.jspecify.annotations.Nullable;

/**
 * Narrower limits and a head start, for a solve that is one of several for the same answer. Work is counted as in
 * {@link Statistics#work}, and no stage gets more than the settings give it.
 *
 * @param deciding the work for a first schedule or a proof
 * @param improving the work, that for deciding included, after which the schedule stands
 * @param explaining the work for making a conflict small
 * @param decidingShare the share of a time limit after which deciding and explaining end, or {@link #UNTIMED}
 * @param tardinessAlone whether the makespan does not matter. The outcome's bound on it then means nothing
 * @param known a schedule of the project for {@link Settings.Method#AUTO} to start from
 */
public record Stint(
        long deciding,
        long improving,
        long explaining,
        double decidingShare,
        boolean tardinessAlone,
        @Nullable Known known) {
    /** As much work as the settings give. */
    public static final long USUAL = Long.MAX_VALUE;

    public static final double UNTIMED = Double.POSITIVE_INFINITY;
    public static final Stint WHOLE = new Stint(USUAL, USUAL, USUAL, 1, false, null);

    /** It must keep every rule of the project, and end by its horizon. */
    public record Known(Timetable timetable, Choices choices, long makespan) {}

    /** Whether the known schedule was made for another objective than the one that is now to be improved. */
    public boolean reloads() {
        return !tardinessAlone && improving > 0;
    }

    /** Ends with the first schedule. */
    public static Stint deciding(long work, long explaining) {
        return new Stint(work, 0, explaining, UNTIMED, true, null);
    }
}
