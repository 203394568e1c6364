package org.netzplan.engine.internal.api.terms;

import java.util.List;

/** Resources that can stand in for each other: at least one, and none twice. The first is taken where they tie. */
public record Pool(List<Integer> members) {}
