package dev.scalaapi.processor.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFileTest {
    @TempDir
    Path folder;

    static final class Sample implements Runnable {
        static final long WIDE = 1L << 40;

        @Override
        public void run() {
            LongSupplier time = System::nanoTime;
            System.out.println(time.getAsLong() * 0.5 + WIDE);
        }
    }

    @Test
    void tellsWhatAClassUses() throws IOException {
        ClassFile read =
                ClassFile.read(Files.write(folder.resolve("A.class"), sample())).orElseThrow();

        assertThat(read.sourceFile()).isEqualTo("ClassFileTest.java");
        assertThat(read.parents()).containsExactly("java/lang/Object", "java/lang/Runnable");
        assertThat(read.usedMembers()).contains(new ClassFile.Member("java/util/function/LongSupplier", "getAsLong"));
        assertThat(read.hasConstants()).isTrue();
    }

    @Test
    void noticesACutAtAnyLength() throws IOException {
        byte[] whole = sample();
        for (int length = 0; length < whole.length; length++) {
            assertThat(ClassFile.read(Files.write(folder.resolve("A.class"), Arrays.copyOf(whole, length))))
                    .as("%d bytes", length)
                    .isEmpty();
        }
    }

    private static byte[] sample() throws IOException {
        try (InputStream in = Sample.class.getResourceAsStream("ClassFileTest$Sample.class")) {
            return in.readAllBytes();
        }
    }
}
