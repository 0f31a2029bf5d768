package dev.scalaapi.processor.rebuild;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a class file says of other classes, which are named as in {@code com/acme/Pet$Builder}.
 *
 * @param sourceFile without its folder; empty if the compiler left it out
 * @param texts every name, descriptor and string of the constant pool
 */
record ClassFile(
        Path file,
        String sourceFile,
        List<String> parents,
        List<String> classes,
        List<Member> usedMembers,
        List<String> texts) {
    private static final int MAGIC = 0xCAFEBABE;

    record Member(String owner, String name) {}

    /** Empty if the file is gone, cut short or otherwise no class file. */
    static Optional<ClassFile> read(Path file) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
            return in.readInt() == MAGIC ? Optional.of(parse(file, in)) : Optional.empty();
        } catch (IOException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** Compilers copy a constant into the code that uses it. */
    boolean hasConstants() {
        return texts.contains("ConstantValue");
    }

    /** Whether Scala 3 wrote a file of typed trees beside this one. */
    boolean hasTasty() {
        return texts.contains("TASTY");
    }

    private static ClassFile parse(Path file, DataInputStream in) throws IOException {
        in.skipNBytes(4); // The version: the layout below is that of every one.
        ConstantPool pool = new ConstantPool(in);
        in.skipNBytes(4); // Access flags and the class itself.
        List<String> parents = new ArrayList<>();
        parents.add(pool.className(in.readUnsignedShort()));
        for (int interfaces = in.readUnsignedShort(); interfaces > 0; interfaces--) {
            parents.add(pool.className(in.readUnsignedShort()));
        }
        skipMembers(in, pool);
        skipMembers(in, pool);
        String sourceFile = readAttributes(in, pool);
        List<String> texts = Arrays.stream(pool.texts).filter(Objects::nonNull).toList();
        return new ClassFile(file, sourceFile, parents, pool.classes(), pool.members(), texts);
    }

    private static void skipMembers(DataInputStream in, ConstantPool pool) throws IOException {
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(6);
            readAttributes(in, pool);
        }
    }

    /** Gives the name of the source file, if one of the attributes has it. */
    private static String readAttributes(DataInputStream in, ConstantPool pool) throws IOException {
        String sourceFile = "";
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
            boolean isSourceFile = pool.text(in.readUnsignedShort()).equals("SourceFile");
            int length = in.readInt();
            if (isSourceFile) {
                sourceFile = pool.text(in.readUnsignedShort());
            } else {
                in.skipNBytes(length);
            }
        }
        return sourceFile;
    }

    /** As section 4.4 of the JVM specification has it. An entry is a text, or refers to up to two others. */
    private static final class ConstantPool {
        private static final int TEXT = 1;
        private static final int LONG = 5;
        private static final int DOUBLE = 6;
        private static final int CLASS = 7;
        private static final int STRING = 8;
        private static final int FIELD = 9;
        private static final int INTERFACE_METHOD = 11;
        private static final int METHOD_HANDLE = 15;
        private static final int METHOD_TYPE = 16;
        private static final int MODULE = 19;
        private static final int PACKAGE = 20;

        private final int[] tags;
        private final int[] first;
        private final int[] second;
        private final String[] texts;

        ConstantPool(DataInputStream in) throws IOException {
            int size = in.readUnsignedShort();
            tags = new int[size];
            first = new int[size];
            second = new int[size];
            texts = new String[size];
            for (int i = 1; i < size; i++) {
                tags[i] = in.readUnsignedByte();
                switch (tags[i]) {
                    case TEXT -> texts[i] = in.readUTF();
                    case CLASS, STRING, METHOD_TYPE, MODULE, PACKAGE -> first[i] = in.readUnsignedShort();
                    case METHOD_HANDLE -> in.skipNBytes(3);
                    case LONG, DOUBLE -> {
                        in.skipNBytes(8);
                        i++; // These count as two entries.
                    }
                    default -> {
                        first[i] = in.readUnsignedShort();
                        second[i] = in.readUnsignedShort();
                    }
                }
            }
        }

        String text(int index) {
            return Objects.requireNonNullElse(texts[index], "");
        }

        String className(int index) {
            return text(first[index]);
        }

        List<String> classes() {
            List<String> classes = new ArrayList<>();
            for (int i = 1; i < tags.length; i++) {
                if (tags[i] == CLASS) {
                    classes.add(className(i));
                }
            }
            return classes;
        }

        List<Member> members() {
            List<Member> members = new ArrayList<>();
            for (int i = 1; i < tags.length; i++) {
                if (tags[i] >= FIELD && tags[i] <= INTERFACE_METHOD) {
                    members.add(new Member(className(first[i]), text(first[second[i]])));
                }
            }
            return members;
        }
    }
}
