package org.netzplan.engine.internal.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.support.Budget;

/** Plays a shop through in time: a machine that falls free takes the first by a key of the operations waiting for it. */
final class Dispatcher {
    /** An operation arrives at its machine, or with none the machine looks at its queue. Arrivals come first. */
    private record Event(long time, int operation, int machine) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            int byTime = Long.compare(time, other.time);
            int byOperation = byTime != 0 ? byTime : Integer.compare(operation, other.operation);
            return byOperation != 0 ? byOperation : Integer.compare(machine, other.machine);
        }
    }

    private final MachineShop shop;
    private final Option[] options;
    private final Queue<Event> events = new PriorityQueue<>();
    private final List<Queue<Integer>> queues = new ArrayList<>();
    private final boolean[] willLook;
    private final int[] awaited;
    private final long[] finish;

    private Dispatcher(MachineShop shop, Option[] options, double[] key) {
        this.shop = shop;
        this.options = options;
        Comparator<Integer> byKey =
                (one, other) -> key[one] == key[other] ? one - other : Double.compare(key[one], key[other]);
        for (int machine = 0; machine < shop.machines; machine++) {
            queues.add(new PriorityQueue<>(byKey));
        }
        willLook = new boolean[shop.machines];
        awaited = shop.after.mentions();
        finish = new long[shop.size + 1];
    }

    /** The operations in the order in which they start, changeovers aside. */
    static int[] order(MachineShop shop, Option[] options, double[] key, Budget budget) {
        budget.spend(300L * shop.size);
        return new Dispatcher(shop, options, key).play();
    }

    private int[] play() {
        for (int operation = 0; operation < shop.size; operation++) {
            arriveIfReady(operation);
        }
        int[] order = new int[shop.size];
        for (int started = 0; started < order.length; ) {
            Event event = events.remove();
            Queue<Integer> queue = queues.get(event.machine);
            if (event.operation < shop.size) {
                queue.add(event.operation);
                if (!willLook[event.machine]) {
                    look(event.machine, event.time);
                }
            } else if (queue.isEmpty()) {
                willLook[event.machine] = false;
            } else {
                order[started] = queue.remove();
                start(order[started++], event);
            }
        }
        return order;
    }

    private void look(int machine, long time) {
        willLook[machine] = true;
        events.add(new Event(time, shop.size, machine));
    }

    private void start(int operation, Event event) {
        finish[operation] = event.time + options[operation].duration();
        look(event.machine, finish[operation]);
        int entry = operation;
        do {
            int next = shop.after.other[entry];
            if (next < shop.size) {
                awaited[next]--;
                arriveIfReady(next);
            }
            entry = shop.after.next[entry];
        } while (entry != Precedences.LAST);
    }

    private void arriveIfReady(int operation) {
        if (awaited[operation] == 0) {
            events.add(new Event(shop.before.longest(operation, finish), operation, options[operation].machine()));
        }
    }
}
