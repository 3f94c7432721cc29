package org.pvcheck.report;

import java.time.Instant;

/** What a report was made from, by which version, and when. */
public record Audit(String designSha256, String packSha256, String version, Instant checkedAt) {}
