package dev.scalaapi.processor.entry;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;

/** Runs generation on a deep stack, while the compiler's own thread, the only one that may call it, answers questions. */
final class CompilerThread {
    /** Enough for long chains of references. It is only reserved: pages are used as the stack grows. */
    private static final long STACK_BYTES = 256L << 20;

    private final Thread owner = Thread.currentThread();
    private final BlockingQueue<Runnable> questions = new LinkedBlockingQueue<>();

    /** Called on the compiler's thread. Throws what the work throws. */
    void answerDuring(Runnable work) {
        CompletableFuture<Void> result = CompletableFuture.runAsync(work, this::startWorker);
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
        await(result);
    }

    /** Called on any thread. */
    <T> T ask(Supplier<T> question) {
        return Thread.currentThread().equals(owner)
                ? question.get()
                : await(CompletableFuture.supplyAsync(question, questions::add));
    }

    private void startWorker(Runnable work) {
        Runnable thenWakeOwner = () -> {
            try {
                work.run();
            } finally {
                questions.add(() -> {});
            }
        };
        Thread worker = new Thread(null, thenWakeOwner, "scalaapi", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
