package org.netzplan.engine.internal.api.terms;

import java.util.List;

/** What a schedule has chosen for each activity, and the changeovers that follow from it. */
public interface Choices {
    /** For a project that {@linkplain Project#isClassic leaves no choice}. */
    Choices NONE = new Choices() {
        @Override
        public int way(int activity) {
            return 0;
        }

        @Override
        public int member(int activity, int poolDemand) {
            throw new IndexOutOfBoundsException("there is no pool");
        }

        @Override
        public List<Changeover> changeovers() {
            return List.of();
        }
    };

    /** One that takes time. It lies as late as it can before the activity that it prepares. */
    record Changeover(int resource, int activity, long start, long finish) {}

    int way(int activity);

    /** The resource that meets the pool demand at this place in the chosen way. */
    int member(int activity, int poolDemand);

    /** By resource, and then by time. */
    List<Changeover> changeovers();
}
