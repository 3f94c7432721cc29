package org.pvcheck.design;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The fields of one kind of entry, such as a module or a string. */
public final class Section {
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Field> byPath = new LinkedHashMap<>();

  Section(Field... all) {
    for (Field field : all) {
      fields.put(field.name(), field);
      byPath.put(field.name(), field);
      if (field.kind() instanceof Kind.Group group) {
        group
            .section()
            .byPath
            .forEach((path, inner) -> byPath.put(field.name() + "." + path, inner));
      }
    }
  }

  /** The fields written directly in this section, in their documented order. */
  public Collection<Field> fields() {
    return Collections.unmodifiableCollection(fields.values());
  }

  /** Those fields and the ones inside their groups, by paths such as {@code cable.size}. */
  public Map<String, Field> byPath() {
    return Collections.unmodifiableMap(byPath);
  }

  /** The field at the path. Every name below {@code custom} belongs to the custom field. */
  public Optional<Field> field(String path) {
    Field field = byPath.get(path);
    int dot = path.lastIndexOf('.');
    if (field != null || dot < 0) {
      return Optional.ofNullable(field);
    }
    return Optional.ofNullable(byPath.get(path.substring(0, dot)))
        .filter(parent -> parent.kind() == Kind.Plain.CUSTOM);
  }
}
