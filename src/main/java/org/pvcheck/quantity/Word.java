package org.pvcheck.quantity;

/** A choice such as {@code roof-flush}, an ISO date, or free text. */
public record Word(String text) implements Datum {}
