package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.names.Words;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.Target;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The builders of optional arguments. Large specs give hundreds of operations the same ones; those inherit their
 * setters from one base class, which spares javac a third of all the facades' methods.
 */
final class OptionsClasses {
    private static final String PACKAGE = "javadsl.internal";
    private static final int FEWEST_SHARERS = 8;

    private final Target target;
    private final Map<String, List<Setter>> settersByOperation = new HashMap<>();
    private final Map<List<Setter>, String> bases = new LinkedHashMap<>();

    /** The data of the template "sharedOptions", and of a class inside a client. A class that inherits its setters has none here. */
    record Data(
            String name,
            List<String> doc,
            Library lib,
            String parent,
            boolean inherits,
            int count,
            List<SetterData> setters) {}

    record SetterData(int index, String setter, List<String> doc, boolean isDeprecated, String type) {}

    private record Setter(String name, Type type, String doc, boolean deprecated) {}

    OptionsClasses(Target target) {
        this.target = target;
        Map<List<Setter>, Integer> uses = new HashMap<>();
        Set<String> names = new HashSet<>();
        for (Operation operation : target.api().operations()) {
            List<Setter> setters = settersOf(operation);
            settersByOperation.put(operation.key(), setters);
            if (setters.size() > 1 && uses.merge(setters, 1, Integer::sum) == FEWEST_SHARERS) {
                int hash = setters.stream()
                        .map(setter -> setter.name() + setter.doc())
                        .toList()
                        .hashCode();
                while (!names.add(HexFormat.of().toHexDigits(hash))) {
                    hash++;
                }
                bases.put(setters, "Options_" + HexFormat.of().toHexDigits(hash));
            }
        }
    }

    private List<Setter> settersOf(Operation operation) {
        List<Argument> signature = operation.signature();
        List<MemberName> names = target.names().operations().arguments(operation);
        List<Setter> setters = new ArrayList<>();
        for (int i = 0; i < signature.size(); i++) {
            Argument argument = signature.get(i);
            if (!argument.required()) {
                setters.add(new Setter(
                        names.get(i).java(),
                        argument.type(),
                        OperationDocs.of(argument),
                        argument.meta().deprecated()));
            }
        }
        return setters;
    }

    static String className(Target target, Operation operation) {
        return Words.capitalized(target.names().operations().method(operation).plain()) + "Options";
    }

    List<OutputFile> sharedBases(JavaFiles files) {
        List<OutputFile> out = new ArrayList<>();
        Set<String> siblings = new HashSet<>(bases.values());
        bases.forEach((setters, name) -> {
            JavaScope scope = files.open(PACKAGE, siblings);
            Data data = declaring(scope, name, "Internal: optional arguments that many operations share.", setters);
            out.add(files.render(scope, name, "sharedOptions", data));
        });
        return out;
    }

    Data of(JavaScope scope, Operation operation) {
        List<Setter> setters = Objects.requireNonNull(settersByOperation.get(operation.key()));
        String name = className(target, operation);
        String doc = "The optional arguments of "
                + target.names().operations().method(operation).java() + ". One that is not set is not sent.";
        String base = bases.get(setters);
        if (base == null) {
            return declaring(scope, name, doc, setters);
        }
        String parent = scope.name(target.packageName(PACKAGE), base) + "<" + name + ">";
        return new Data(name, scope.comment(doc), new Library(scope), parent, true, setters.size(), List.of());
    }

    private static Data declaring(JavaScope scope, String name, String doc, List<Setter> setters) {
        List<SetterData> data = new ArrayList<>();
        for (Setter setter : setters) {
            data.add(new SetterData(
                    data.size(),
                    setter.name(),
                    scope.comment(setter.doc()),
                    setter.deprecated(),
                    scope.nullable(setter.type())));
        }
        return new Data(
                name, scope.comment(doc), new Library(scope), scope.support("CallOptions"), false, data.size(), data);
    }
}
