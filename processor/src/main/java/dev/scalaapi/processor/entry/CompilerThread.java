package dev.scalaapi.processor.entry;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/**
 * Runs generation on a thread with a stack that long chains of references fit in, while the compiler's own thread,
 * the only one that may call the compiler, answers its questions.
 */
final class CompilerThread {
    /** Only reserved: pages are used as the stack grows. */
    private static final long STACK_BYTES = 256L << 20;

    private final Thread owner = Thread.currentThread();
    private final BlockingQueue<Runnable> questions = new LinkedBlockingQueue<>();

    /** Called on the compiler's thread. Throws what the work throws. */
    <T> T withDeepStack(Supplier<T> work) {
        Executor deep = task -> {
            Runnable thenWake = () -> {
                task.run();
                questions.add(() -> {});
            };
            Thread thread = new Thread(null, thenWake, "scalaapi", STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        };
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, deep);
        boolean interrupted = false;
        while (!result.isDone()) {
            try {
                questions.take().run();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            owner.interrupt();
        }
        return outcome(result);
    }

    /** Called on any thread. */
    <T> T ask(Supplier<T> question) {
        return Thread.currentThread().equals(owner)
                ? question.get()
                : outcome(CompletableFuture.supplyAsync(question, questions::add));
    }

    private static <T> T outcome(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
