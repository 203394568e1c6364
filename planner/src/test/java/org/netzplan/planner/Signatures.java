package org.netzplan.planner;

import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** What compiled programs and their stored objects rely on in a class, as lines of text. */
final class Signatures {
    private Signatures() {}

    /** Prints the list for a release. The arguments are its jars, which must be on the class path too. */
    public static void main(String[] jars) throws IOException, ClassNotFoundException {
        List<String> paragraphs = new ArrayList<>();
        for (String path : jars) {
            try (JarFile jar = new JarFile(path)) {
                for (String file : jar.stream().map(JarEntry::getName).sorted().toList()) {
                    if (file.endsWith(".class") && !file.contains("/internal/")) {
                        Class<?> type = Class.forName(file.replace(".class", "").replace('/', '.'));
                        if (isVisible(type.getModifiers())) {
                            paragraphs.add(type.getName() + "\n" + String.join("\n", of(type)));
                        }
                    }
                }
            }
        }
        System.out.println(String.join("\n\n", paragraphs));
    }

    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> lines.add("is a " + parent.getTypeName()));
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add(member.toGenericString()));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                lines.add(field.toGenericString());
            }
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            for (int i = 0; i < constants.length; i++) {
                lines.add("ordinal of " + constants[i] + " " + i);
            }
        } else if (ObjectStreamClass.lookup(type) != null) {
            lines.add("serialVersionUID " + ObjectStreamClass.lookup(type).getSerialVersionUID());
        }
        return lines.stream()
                .map(line -> line.replace(type.getName() + ".", "")
                        .replaceAll("(java\\.lang|java\\.util|org\\.netzplan\\.schemas)\\.", ""))
                .sorted()
                .toList();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
