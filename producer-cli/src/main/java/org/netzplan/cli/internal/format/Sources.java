package org.netzplan.cli.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netzplan.cli.internal.text.BadInputException;

/** Turns the names on a command line into files, and those into bytes. */
public final class Sources {
    public static final String STANDARD_INPUT = "-";

    private static final int LARGEST = 1 << 30;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int NUMBER_WIDTH = 30;

    private Sources() {}

    /** Replaces each folder by the files of known formats in and below it, with psp2 before psp10. A folder of tables below it stays whole. */
    public static List<String> expand(List<String> names) {
        List<String> files = new ArrayList<>();
        for (String name : names) {
            int before = files.size();
            try {
                if (!name.isEmpty() && !name.equals(STANDARD_INPUT) && Files.isDirectory(Path.of(name))) {
                    collect(Path.of(name), files);
                }
            } catch (InvalidPathException e) {
                // Reading it reports this in its place in the batch.
            }
            if (files.size() == before) {
                files.add(name);
            }
        }
        return files;
    }

    /** What is done with an open file. */
    interface Use {
        void accept(InputStream in) throws IOException, BadInputException;
    }

    static void open(String name, Use use) throws BadInputException {
        try {
            if (name.equals(STANDARD_INPUT)) {
                use.accept(System.in);
                return;
            }
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new BadInputException(
                        0,
                        "this folder has no readable file that ends in .json, .jsonl, .avro, .csv, .sch, .sm, .mm, .rcp, .jss or .fjs");
            }
            try (InputStream in = Files.newInputStream(path)) {
                use.accept(in);
            }
        } catch (IOException e) {
            throw new BadInputException(0, "cannot be read: " + reason(e));
        } catch (InvalidPathException e) {
            throw new BadInputException(0, "this is no file name in the present locale: " + e.getReason());
        }
    }

    /** Why a file could not be opened, without its name. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }

    /** What has been read so far, followed by up to so many more bytes. */
    static byte[] extend(byte[] head, InputStream in, int more) throws IOException, BadInputException {
        byte[] tail = in.readNBytes(Math.min(more, LARGEST - head.length));
        if (head.length + tail.length == LARGEST) {
            throw new BadInputException(0, "it has 1 GiB or more: split it, or write it as JSON lines");
        }
        byte[] joined = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, joined, head.length, tail.length);
        return joined;
    }

    static byte[] whole(byte[] head, InputStream in) throws IOException, BadInputException {
        return extend(head, in, LARGEST);
    }

    static byte[] bytes(String name) throws BadInputException {
        List<byte[]> read = new ArrayList<>();
        open(name, in -> read.add(whole(new byte[0], in)));
        return read.get(0);
    }

    /** Hidden files, and the lock files of spreadsheets, are nobody's requests. */
    static boolean isHidden(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".") || name.startsWith("~$");
    }

    private static void collect(Path folder, List<String> files) {
        Map<String, Path> children = new TreeMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            listing.forEach(child -> children.put(naturalKey(child.getFileName().toString()), child));
        } catch (IOException e) {
            files.add(folder.toString());
        }
        for (Path child : children.values()) {
            if (isHidden(child)) {
                continue;
            }
            if (!Files.isDirectory(child)) {
                if (Format.ofName(child.toString()) != null) {
                    files.add(child.toString());
                }
            } else if (TableFolders.isPlainlyOne(child.toString())) {
                files.add(child.toString());
            } else if (!Files.isSymbolicLink(child)) {
                collect(child, files);
            }
        }
    }

    private static String naturalKey(String name) {
        String padded = DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length())) + number.group());
        return padded + '\0' + name;
    }
}
