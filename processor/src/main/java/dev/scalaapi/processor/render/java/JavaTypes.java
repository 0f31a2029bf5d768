package dev.scalaapi.processor.render.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.DocText;
import dev.scalaapi.processor.render.Literals;
import dev.scalaapi.processor.render.Target;
import java.lang.invoke.MethodHandles;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The Java types of one file. */
public final class JavaTypes {
    public static final ClassName STRING = ClassName.get(String.class);
    public static final ClassName OBJECT = ClassName.get(Object.class);
    public static final ClassName LIST = ClassName.get(List.class);
    public static final ClassName MAP = ClassName.get(Map.class);
    public static final ClassName OPTIONAL = ClassName.get(Optional.class);

    /** The expression for the lookup of the class that it stands in. */
    public static final CodeBlock LOOKUP = CodeBlock.of("$T.lookup()", MethodHandles.class);

    private static final ClassName NULLABLE_CLASS = ClassName.get("org.jspecify.annotations", "Nullable");
    private static final AnnotationSpec NULLABLE =
            AnnotationSpec.builder(NULLABLE_CLASS).build();

    private final Target target;
    private final boolean hasJSpecify;
    private final Set<String> inheritedNames = new HashSet<>();
    private boolean usesDeprecated;

    JavaTypes(Target target) {
        this.target = target;
        this.hasJSpecify = target.classExists().test(NULLABLE_CLASS.canonicalName());
    }

    public static ClassName runtime(String simpleName) {
        return ClassName.get("dev.scalaapi.runtime", simpleName);
    }

    public static ClassName support(String simpleName) {
        return ClassName.get("dev.scalaapi.runtime.support", simpleName);
    }

    public static TypeName optionalOf(TypeName type) {
        return ParameterizedTypeName.get(OPTIONAL, type);
    }

    /** A primitive for a box, else the type itself. */
    public static TypeName unboxed(TypeName type) {
        return type.isBoxedPrimitive() ? type.unbox() : type;
    }

    /** A parameter that may be null. */
    public ParameterSpec nullable(TypeName type, String name) {
        // JavaPoet cannot annotate a name that we spelt in full, and a module sees JSpecify only if it requires it.
        boolean annotated = hasJSpecify && !isSpeltInFull(type) && !inheritedNames.contains("Nullable");
        return ParameterSpec.builder(annotated ? type.annotated(NULLABLE) : type, name)
                .build();
    }

    private static boolean isSpeltInFull(TypeName type) {
        TypeName raw = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
        return raw instanceof ClassName name && name.packageName().isEmpty();
    }

    public Target target() {
        return target;
    }

    /** The type as facades have it: boxed, with aliases resolved, and {@code Optional} for a value that may be null. */
    public TypeName of(Type type) {
        if (type instanceof Type.Scalar scalar) {
            return className(target.scalars().of(scalar).java());
        } else if (type instanceof Type.Ref ref) {
            return target.api().model(ref.id()) instanceof AliasModel alias ? of(alias.type()) : model(ref.id());
        } else if (type instanceof Type.FreeForm) {
            return visible(runtime("JsonValue"));
        }
        TypeName inner = of(type.inner().orElseThrow());
        if (type instanceof Type.ListOf) {
            return ParameterizedTypeName.get(visible(LIST), inner);
        } else if (type instanceof Type.MapOf) {
            return ParameterizedTypeName.get(visible(MAP), visible(STRING), inner);
        } else if (type instanceof Type.OrNull) {
            return ParameterizedTypeName.get(visible(OPTIONAL), inner);
        } else if (type instanceof Type.StreamOf stream) {
            TypeName item = stream.events() ? ParameterizedTypeName.get(runtime("ServerSentEvent"), inner) : inner;
            return ParameterizedTypeName.get(runtime("ItemStream"), item);
        }
        return inner;
    }

    /** The facade of a model, or of a class inside it. */
    public ClassName model(ModelId id, String... inner) {
        usesDeprecated |= target.isDeprecated(target.api().model(id));
        List<String> path = target.names().classes().path(id);
        ClassName name = ClassName.get(target.packageName("javadsl.model"), path.get(0));
        for (String nested : path.subList(1, path.size())) {
            name = name.nestedClass(nested);
        }
        for (String nested : inner) {
            name = name.nestedClass(nested);
        }
        return visible(name);
    }

    /** An expression for this text, however long it is. */
    public static CodeBlock literal(String text) {
        List<String> pieces = Literals.pieces(text);
        // Javac reads a unicode escape before it sees the quotes, which is harmless for all that is escaped so here.
        String quoted = pieces.stream().map(Literals::quoted).collect(Collectors.joining(", "));
        return pieces.size() == 1 ? CodeBlock.of("$L", quoted) : CodeBlock.of("$T.join(\"\", $L)", STRING, quoted);
    }

    /** The text as the content of a Javadoc comment; empty if there is none or doc comments are off. */
    public CodeBlock javadoc(String text) {
        String prose = target.doc(text);
        if (prose.isEmpty()) {
            return CodeBlock.of("");
        }
        String html = prose.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\\", "&#92;");
        StringBuilder doc = new StringBuilder();
        boolean gap = false;
        for (String line : DocText.lines(html)) {
            if (!line.isEmpty()) {
                doc.append(gap && !doc.isEmpty() ? "\n<p>" : "").append(line).append('\n');
            }
            gap = line.isEmpty();
        }
        return CodeBlock.of("$L", doc);
    }

    /** Says that the file uses something deprecated that is not a model. */
    public void noteDeprecated() {
        usesDeprecated = true;
    }

    boolean usesDeprecated() {
        return usesDeprecated;
    }

    /** Says that the file inherits member classes with these names, which JavaPoet cannot know. */
    void inherit(Collection<String> names) {
        inheritedNames.addAll(names);
    }

    /** The class, made to be written in full if an inherited class hides its name. */
    ClassName visible(ClassName type) {
        boolean hidden = !inheritedNames.isEmpty()
                && inheritedNames.contains(type.topLevelClassName().simpleName());
        return hidden ? ClassName.get("", type.canonicalName()) : type;
    }

    ClassName className(String qualified) {
        int dot = qualified.lastIndexOf('.');
        return visible(ClassName.get(qualified.substring(0, dot), qualified.substring(dot + 1)));
    }
}
