package org.netzplan.cli.internal.sheet;

/** The order of day, month and year in a date of numbers alone. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
