package org.pvcheck.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieServices;

/** Joins compiled folders into a Drools knowledge base. */
public final class KnowledgeBases {
  private KnowledgeBases() {}

  public static KieBase of(List<CompiledFolder> folders) {
    Map<String, byte[]> classes = new HashMap<>();
    folders.forEach(folder -> classes.putAll(folder.classes()));
    ClassLoader loader = new RuleLoader(classes);
    List<Model> models =
        folders.stream().flatMap(folder -> folder.models(loader).stream()).toList();
    return KieBaseBuilder.createKieBaseFromModel(
        models, KieServices.get().newKieBaseConfiguration());
  }

  private static final class RuleLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    RuleLoader(Map<String, byte[]> classes) {
      super(RuleLoader.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
