package dev.scalaapi.processor.render.java;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.Literals;
import dev.scalaapi.processor.render.Target;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A place in a Java file. It spells each class as briefly as is right there: by its simple name, importing it if need
 * be, or qualified where a name from the spec hides it. Templates never write a class name themselves.
 */
public final class JavaScope {
    private static final int LONGEST_SIGNATURE = 100;
    private static final Map<String, String> PRIMITIVES = Map.of(
            "java.lang.Boolean", "boolean",
            "java.lang.Integer", "int",
            "java.lang.Long", "long",
            "java.lang.Float", "float",
            "java.lang.Double", "double");

    private final JavaFile file;
    private final @Nullable JavaScope outer;
    private final String owner;
    private final Collection<String> declared;
    private final Collection<String> inherited;

    JavaScope(JavaFile file) {
        this(file, null, "", Set.of(), Set.of());
    }

    private JavaScope(
            JavaFile file,
            @Nullable JavaScope outer,
            String owner,
            Collection<String> declared,
            Collection<String> inherited) {
        this.file = file;
        this.outer = outer;
        this.owner = owner;
        this.declared = declared;
        this.inherited = inherited;
    }

    /** The body of the class of this name, which stands here and has these member classes. */
    public JavaScope inside(String className, Collection<String> members, Collection<String> inheritedMembers) {
        String qualified = (outer == null ? file.packageName : owner) + "." + className;
        return new JavaScope(file, this, qualified, members, inheritedMembers);
    }

    public Target target() {
        return file.files.target();
    }

    public List<String> comment(String text) {
        return file.files.comment(text);
    }

    /** A top-level class, by its qualified name. */
    public String name(String qualified) {
        int dot = qualified.lastIndexOf('.');
        return name(qualified.substring(0, dot), qualified.substring(dot + 1));
    }

    public String name(String packageName, String simpleName) {
        boolean visible = ownerOf(simpleName) == null && file.claim(packageName, simpleName);
        return visible ? simpleName : packageName + "." + simpleName;
    }

    /** A class of the runtime's support package. */
    public String support(String simpleName) {
        return name("dev.scalaapi.runtime.support", simpleName);
    }

    public String runtime(String simpleName) {
        return name("dev.scalaapi.runtime", simpleName);
    }

    /** The facade of a model, or with {@code inner} a class inside it. */
    public String model(ModelId id, String... inner) {
        Target target = target();
        file.usesDeprecated |= target.isDeprecated(target.api().model(id));
        List<String> path = new ArrayList<>(target.names().classes().path(id));
        Collections.addAll(path, inner);
        String modelPackage = file.files.modelPackage;
        for (int start = path.size() - 1; start > 0; start--) {
            String found = ownerOf(path.get(start));
            if (found != null && found.equals(modelPackage + "." + String.join(".", path.subList(0, start)))) {
                return String.join(".", path.subList(start, path.size()));
            }
        }
        path.set(0, name(modelPackage, path.get(0)));
        return path.size() == 1 ? path.get(0) : String.join(".", path);
    }

    /** The type as facades have it: with aliases resolved, and {@code Optional} for a value that may be null. */
    public String boxed(Type type) {
        if (type instanceof Type.Scalar scalar) {
            return name(target().scalars().of(scalar).java());
        } else if (type instanceof Type.Ref ref) {
            return target().api().model(ref.id()) instanceof AliasModel alias ? boxed(alias.type()) : model(ref.id());
        } else if (type instanceof Type.FreeForm) {
            return runtime("JsonValue");
        }
        String inner = boxed(type.inner().orElseThrow());
        if (type instanceof Type.ListOf) {
            return name("java.util", "List") + "<" + inner + ">";
        } else if (type instanceof Type.MapOf) {
            return name("java.util", "Map") + "<" + name("java.lang", "String") + ", " + inner + ">";
        } else if (type instanceof Type.OrNull) {
            return optional(inner);
        } else if (type instanceof Type.StreamOf stream) {
            String item = stream.events() ? runtime("ServerSentEvent") + "<" + inner + ">" : inner;
            return runtime("ItemStream") + "<" + item + ">";
        }
        return inner;
    }

    /** The same, but a primitive for a box. */
    public String unboxed(Type type) {
        if (type instanceof Type.Constrained) {
            return unboxed(type.inner().orElseThrow());
        } else if (type instanceof Type.Ref ref && target().api().model(ref.id()) instanceof AliasModel alias) {
            return unboxed(alias.type());
        }
        String primitive = type instanceof Type.Scalar scalar
                ? PRIMITIVES.get(target().scalars().of(scalar).java())
                : null;
        return primitive != null ? primitive : boxed(type);
    }

    public String optional(String value) {
        return name("java.util", "Optional") + "<" + value + ">";
    }

    /** The type of a parameter that may be null. The annotation goes before the last part of a qualified name. */
    String nullable(Type type) {
        String spelt = boxed(type);
        if (!file.files.hasJSpecify) {
            return spelt;
        }
        int arguments = spelt.indexOf('<');
        int last = spelt.lastIndexOf('.', arguments < 0 ? spelt.length() : arguments) + 1;
        return spelt.substring(0, last) + "@" + name("org.jspecify.annotations", "Nullable") + " "
                + spelt.substring(last);
    }

    /** An expression for this text, however long it is. */
    public String literal(String text) {
        List<String> pieces = Literals.pieces(text);
        // Javac reads a unicode escape before it sees the quotes, which is harmless for all that is escaped so here.
        return pieces.size() == 1
                ? Literals.quoted(text)
                : name("java.lang", "String")
                        + pieces.stream().map(Literals::quoted).collect(Collectors.joining(", ", ".join(\"\", ", ")"));
    }

    /** What stands between the parentheses of a method, whose other words take this much of the line. */
    public static String parameterList(List<String> parameters, int taken) {
        String line = String.join(", ", parameters);
        if (line.isEmpty() || taken + line.length() <= LONGEST_SIGNATURE) {
            return line;
        }
        String indent = "\n            ";
        return indent + (line.length() <= LONGEST_SIGNATURE ? line : String.join("," + indent, parameters));
    }

    JavaFile file() {
        return file;
    }

    boolean isTopLevel() {
        return outer == null;
    }

    /** The class that the name is a member of here; "" if it is inherited, and null if it is no member's. */
    private @Nullable String ownerOf(String name) {
        if (declared.contains(name)) {
            return owner;
        } else if (inherited.contains(name)) {
            return "";
        }
        return outer == null ? null : outer.ownerOf(name);
    }
}
