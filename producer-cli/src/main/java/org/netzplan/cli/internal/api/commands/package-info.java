/** The commands for people: solve, submit, watch, convert and verify. */
@NullMarked
package org.netzplan.cli.internal.api.commands;

import org.jspecify.annotations.NullMarked;
