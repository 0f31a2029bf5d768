package dev.scalaapi.tests.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Java source sees of a Java class, a line for each fact. */
final class JavaSignatures {
    private static final Pattern IMPLEMENTED_BY_USERS = Pattern.compile(
            "GenerateScalaApi|Generator|Transport|TokenProvider|Authenticator|Middleware|RequestLog|ServerSetup|BodyCheck"
                    + "|.*Service|.*Handler|Async");

    private JavaSignatures() {}

    static Set<String> of(Class<?> type, boolean withInherited) {
        Set<String> lines = new TreeSet<>();
        addParents(type, lines);
        Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Stream::of)
                .filter(member -> !member.isSynthetic())
                .filter(member -> withInherited || member.getDeclaringClass() == type)
                .forEach(member -> lines.add(signature(member)));
        if (IMPLEMENTED_BY_USERS.matcher(type.getSimpleName()).matches()) {
            lines.add(Stream.of(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                    .map(Method::getName)
                    .sorted()
                    .collect(Collectors.joining(" ", "to implement: ", "")));
        }
        return lines;
    }

    private static void addParents(Class<?> type, Set<String> lines) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .forEach(parent -> {
                    lines.add("extends " + parent.getName());
                    addParents(parent, lines);
                });
    }

    private static String signature(Member member) {
        String modifier = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return modifier + field.getGenericType().getTypeName() + " " + field.getName();
        }
        if (member instanceof Constructor<?> constructor) {
            return "new" + parameters(constructor);
        }
        Method method = (Method) member;
        String result = method.getGenericReturnType().getTypeName();
        Object value = method.getDefaultValue();
        String defaultValue = value instanceof Object[] values ? Arrays.toString(values) : Objects.toString(value);
        return modifier + result + " " + method.getName() + parameters(method)
                + (value == null ? "" : " default \"" + defaultValue + "\"");
    }

    private static String parameters(Executable code) {
        return "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")")
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getGenericExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
