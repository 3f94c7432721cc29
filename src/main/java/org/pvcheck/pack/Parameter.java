package org.pvcheck.pack;

import org.pvcheck.quantity.Datum;
import org.pvcheck.support.Place;

/** A named number, word or switch of a jurisdiction. */
public record Parameter(Datum value, String about, Place place) {}
