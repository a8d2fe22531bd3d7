import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtConstructor;
import javassist.CtField;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.MethodInfo;

/**
 * Fails if one set of jars breaks the public API of another, in binary or in source. The arguments are a folder to work
 * in, the released jars, the current jars, and a class path with their dependencies.
 *
 * <p>japicmp can leave out packages, but not the members and supertypes that name their types. So both sets are reduced
 * to their public API first, and japicmp compares what remains without any exclusion.
 */
public final class CompareApis {

    /** In a class name or a signature: a type of ours in a package named internal, or below one. */
    private static final Pattern INTERNAL = Pattern.compile("dev[./]dashboards[./](\\w+[./])*internal[./]");

    public static void main(String[] args) throws Exception {
        String dependencies = args[3];
        List<CtClass> releasedTypes = load(args[1], dependencies);
        Set<String> implementable = releasedTypes.stream()
                .filter(CompareApis::isImplementable)
                .map(CtClass::getName)
                .collect(Collectors.toSet());
        List<CtClass> currentTypes = load(args[2], dependencies);
        for (CtClass type : releasedTypes) {
            if (type.isInterface() && !implementable.contains(type.getName())) {
                removeNewAbstractMethods(type, currentTypes);
            }
        }
        File released = writePublicApi(releasedTypes, implementable, Path.of(args[0], "released-api.jar"));
        File current = writePublicApi(currentTypes, implementable, Path.of(args[0], "current-api.jar"));

        Options options = Options.newDefault();
        options.setOldArchives(List.of(new JApiCmpArchive(released, "released")));
        options.setNewArchives(List.of(new JApiCmpArchive(current, "current")));
        options.setOutputOnlyModifications(true);
        options.setNoAnnotations(true);
        var comparison = JarArchiveComparatorOptions.of(options);
        comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparison.setOldClassPath(List.of(released.getPath(), dependencies));
        comparison.setNewClassPath(List.of(current.getPath(), dependencies));
        List<JApiClass> compared =
                new JarArchiveComparator(comparison).compare(options.getOldArchives(), options.getNewArchives());

        List<JApiClass> broken = compared.stream()
                // japicmp faults a new class for inheriting a default method, but no released program can name that
                // class.
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .collect(Collectors.toCollection(ArrayList::new));
        if (!broken.isEmpty()) {
            broken.forEach(CompareApis::printCauses);
            System.err.println(new StdoutOutputGenerator(options, broken).generate());

            System.err.println("The released Java API is broken: ! marks a binary break above, and * a source break.");
            System.exit(1);
        }
        System.out.println("japicmp found no break in " + compared.size() + " public types.");
    }

    /** The report does not say which of japicmp's rules a break falls under. */
    private static void printCauses(JApiClass type) {
        Stream.of(
                        List.of(type),
                        type.getMethods(),
                        type.getConstructors(),
                        type.getFields(),
                        type.getInterfaces(),
                        List.of(type.getSuperclass()))
                .flatMap(List::stream)
                .flatMap(part -> part.getCompatibilityChanges().stream())
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> System.err.println(type.getFullyQualifiedName() + ": " + change.getType()));
    }

    /** The types of the jars that are not internal. */
    private static List<CtClass> load(String jars, String dependencies) throws IOException, NotFoundException {
        var pool = new ClassPool(true);
        pool.appendPathList(jars + File.pathSeparator + dependencies);
        List<String> names = new ArrayList<>();
        for (String jar : jars.split(File.pathSeparator)) {
            names.addAll(classesIn(jar));
        }
        List<CtClass> types = new ArrayList<>();
        for (String name : names) {
            if (!isInternal(name) && !isNestedInHiddenType(pool.get(name))) {
                types.add(pool.get(name));
            }
        }
        return types;
    }

    /** A member of an interface is public in its class file, even where no program can name the interface. */
    private static boolean isNestedInHiddenType(CtClass type) throws NotFoundException {
        CtClass outer = type.getDeclaringClass();
        return outer != null && (Modifier.isPackage(outer.getModifiers()) || isNestedInHiddenType(outer));
    }

    /** Whether a program can implement the interface without naming an internal type. */
    private static boolean isImplementable(CtClass type) {
        return type.isInterface()
                && Stream.of(type.getMethods()).noneMatch(method -> isAbstract(method) && namesInternalType(method));
    }

    /** No program can have implemented the released interface, so a new abstract method breaks none. */
    private static void removeNewAbstractMethods(CtClass released, List<CtClass> currentTypes)
            throws NotFoundException {
        List<CtMethod> known = List.of(released.getMethods());
        for (CtClass type : currentTypes) {
            if (type.getName().equals(released.getName())) {
                for (CtMethod method : type.getDeclaredMethods()) {
                    if (isAbstract(method)
                            && known.stream()
                                    .noneMatch(old -> old.getName().equals(method.getName())
                                            && old.getSignature().equals(method.getSignature()))) {
                        type.removeMethod(method);
                    }
                }
            }
        }
    }

    private static File writePublicApi(List<CtClass> types, Set<String> implementable, Path target)
            throws IOException, NotFoundException, CannotCompileException, BadBytecode {
        for (CtClass type : types) {
            inlineInternalSupertypes(type);
            removeMembersThatAreNotApi(type, implementable.contains(type.getName()));
        }
        try (var out = new JarOutputStream(Files.newOutputStream(target))) {
            for (CtClass type : types) {
                out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                out.write(type.toBytecode());
            }
        }
        return target.toFile();
    }

    private static List<String> classesIn(String jar) throws IOException {
        try (var file = new JarFile(jar)) {
            List<String> names = file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
            if (names.isEmpty()) {
                throw new IOException(jar + " has no classes.");
            }
            return names;
        }
    }

    /** An internal supertype is no API, but the methods and the public supertypes that it passes on are. */
    private static void inlineInternalSupertypes(CtClass type)
            throws NotFoundException, CannotCompileException, BadBytecode {
        for (CtMethod method : type.getMethods()) {
            if (isInternal(method.getDeclaringClass().getName())) {
                MethodInfo copy = new MethodInfo(
                        type.getClassFile().getConstPool(), method.getName(), method.getMethodInfo2(), null);
                copy.setAccessFlags(method.getMethodInfo2().getAccessFlags());
                CtMethod inherited = CtMethod.make(copy, type);
                if (method.getGenericSignature() != null) {
                    inherited.setGenericSignature(method.getGenericSignature());
                }
                type.addMethod(inherited);
            }
        }
        Set<CtClass> interfaces = new LinkedHashSet<>();
        addPublicInterfaces(type, interfaces);
        CtClass parent = type.getSuperclass();
        while (isInternal(parent.getName())) {
            addPublicInterfaces(parent, interfaces);
            parent = parent.getSuperclass();
        }
        type.getClassFile().setSuperclass(parent.getName());
        type.setInterfaces(interfaces.toArray(CtClass[]::new));
    }

    private static void addPublicInterfaces(CtClass type, Set<CtClass> found) throws NotFoundException {
        for (CtClass implemented : type.getInterfaces()) {
            if (isInternal(implemented.getName())) {
                addPublicInterfaces(implemented, found);
            } else {
                found.add(implemented);
            }
        }
    }

    /** A new abstract method breaks the programs that implement an interface, whatever types it names. */
    private static void removeMembersThatAreNotApi(CtClass type, boolean isImplemented) throws NotFoundException {
        for (CtMethod method : type.getDeclaredMethods()) {
            if (!isApi(method) && !(isImplemented && isAbstract(method))) {
                type.removeMethod(method);
            }
        }
        for (CtConstructor constructor : type.getDeclaredConstructors()) {
            if (!isApi(constructor)) {
                type.removeConstructor(constructor);
            }
        }
        for (CtField field : type.getDeclaredFields()) {
            if (!isApi(field)) {
                type.removeField(field);
            }
        }
    }

    /** japicmp counts the removal of a package-private constructor as a break, though no program can call one. */
    private static boolean isApi(CtMember member) {
        int modifiers = member.getModifiers();
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers)) && !namesInternalType(member);
    }

    private static boolean namesInternalType(CtMember member) {
        return isInternal(member.getSignature() + " " + member.getGenericSignature());
    }

    private static boolean isAbstract(CtMethod method) {
        return Modifier.isAbstract(method.getModifiers());
    }

    private static boolean isInternal(String nameOrSignature) {
        return INTERNAL.matcher(nameOrSignature).find();
    }
}
