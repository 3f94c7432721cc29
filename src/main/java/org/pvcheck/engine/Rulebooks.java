package org.pvcheck.engine;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pvcheck.compile.CompiledPack;
import org.pvcheck.compile.RuleCache;
import org.pvcheck.design.Design;
import org.pvcheck.pack.Jurisdiction;
import org.pvcheck.pack.Jurisdictions;
import org.pvcheck.pack.Pack;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;
import org.pvcheck.support.Spelling;

/** A compiled pack, with the rulebooks of its jurisdictions. Safe to share between threads. */
public final class Rulebooks {
  private final Pack pack;
  private final CompiledPack compiled;
  private final Jurisdictions jurisdictions;
  private final Map<String, Rulebook> rulebooks = new ConcurrentHashMap<>();

  /**
   * Compiles what the cache lacks.
   *
   * @throws BrokenPackException if the pack does not compile
   */
  public Rulebooks(Pack pack, RuleCache cache) {
    this.pack = pack;
    this.compiled = new CompiledPack(pack, cache);
    this.jurisdictions = new Jurisdictions(pack);
  }

  public Pack pack() {
    return pack;
  }

  /** The ids of the installed jurisdictions. */
  public Set<String> ids() {
    return jurisdictions.ids();
  }

  /**
   * The rulebook of an installed jurisdiction.
   *
   * @param askedAt where the id was written, for the message if there is no such jurisdiction
   */
  public Rulebook rulebook(String id, Place askedAt) {
    if (!ids().contains(id)) {
      throw new InvalidInputException(
          askedAt, "jurisdiction", id + " is not installed. " + Spelling.advice(id, ids()));
    }
    return rulebooks.computeIfAbsent(
        id,
        key -> {
          Jurisdiction jurisdiction = jurisdictions.read(id);
          return new Rulebook(jurisdiction, compiled.foldersOf(jurisdiction), pack.sha256());
        });
  }

  /** The rulebook that the design names. */
  public Rulebook rulebookFor(Design design) {
    Place place = design.root().placeOf("jurisdiction");
    String id =
        design
            .root()
            .text("jurisdiction")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        place,
                        "jurisdiction",
                        "is missing; add one of: " + String.join(", ", ids())));
    return rulebook(id, place);
  }
}
