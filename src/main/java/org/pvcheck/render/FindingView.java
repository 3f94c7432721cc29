package org.pvcheck.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pvcheck.pack.Citation;
import org.pvcheck.report.Finding;
import org.pvcheck.report.FindingGroup;
import org.pvcheck.report.Working;

/** Like findings, worded for a page. Parts that do not apply are empty. */
record FindingView(
    String number,
    Badge badge,
    String title,
    String rule,
    String subjects,
    String everySubject,
    String message,
    String remedy,
    String missing,
    String waiver,
    Citation citation,
    List<Working> working) {

  static List<FindingView> of(
      List<FindingGroup> groups, Predicate<Finding> wanted, Temperatures temperatures) {
    List<FindingView> views = new ArrayList<>();
    for (FindingGroup group : groups) {
      Finding finding = group.first();
      if (wanted.test(finding)) {
        String brief = Subjects.brief(group.subjects());
        views.add(
            new FindingView(
                finding.needsCorrection() ? String.valueOf(views.size() + 1) : "",
                Badge.of(finding),
                finding.title(),
                finding.rule(),
                brief,
                finding.outcome().needsAttention() ? Subjects.all(group.subjects()) : brief,
                temperatures.show(finding.message()),
                temperatures.show(finding.remedy()),
                Wording.someOf(group.missing()),
                finding.waived().map(waived -> Wording.grant(waived.waiver())).orElse(""),
                finding.citation(),
                finding.working()));
      }
    }
    return views;
  }
}
