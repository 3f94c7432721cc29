package org.pvcheck.pack;

import org.pvcheck.support.Place;

/** One change that a local jurisdiction file makes to the one it extends. */
public record Amendment(Place place, String description) {}
