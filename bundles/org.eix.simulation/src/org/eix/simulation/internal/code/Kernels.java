package org.eix.simulation.internal.code;

import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eix.modelica.compiler.provisional.term.Computation;
import org.eix.modelica.compiler.provisional.term.Elementary;
import org.eix.modelica.compiler.provisional.term.Operator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class of a kernel for each form of expression. */
final class Kernels {
  private static final String NAME = Kernel.class.getName().replace('.', '/');
  private static final Set<Operator> OURS =
      EnumSet.of(
          Operator.LESS,
          Operator.EQUAL,
          Operator.CHOOSE,
          Operator.DIVIDE,
          Operator.POW,
          Operator.LOG,
          Operator.LOG10);
  private static final int MEMORY = 1;
  private static final int SLOTS = 2;
  private static final int POSITION = 3;

  private final Map<List<Instruction>, Kernel> written = new HashMap<>();

  /** One step of a form in postfix order. Without operands, it loads the next slot. */
  record Instruction(Operator operator, int operands) {
    static final Instruction LOAD = new Instruction(Operator.ADD, 0);
    static final Instruction NEGATE = new Instruction(Operator.MULTIPLY, 1);
  }

  Kernel of(List<Instruction> form) {
    return written.computeIfAbsent(form, Kernels::define);
  }

  /** The kernel of calls of one function, which needs no code of its own. */
  static Kernel calling(List<Computation> functions, int operands) {
    double[] arguments = new double[operands];
    return (memory, slots) -> {
      int position = 0;
      for (Computation function : functions) {
        for (int i = 0; i < operands; i++) {
          arguments[i] = memory[slots[position++]];
        }
        memory[slots[position++]] = function.apply(arguments);
      }
    };
  }

  private static Kernel define(List<Instruction> form) {
    var type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        NAME + "$Form",
        null,
        "java/lang/Object",
        new String[] {NAME});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    writeLoop(type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([D[I)V", null, null), form);
    try {
      return (Kernel)
          MethodHandles.lookup()
              .defineHiddenClass(type.toByteArray(), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A kernel cannot be loaded", e);
    }
  }

  private static void writeLoop(MethodVisitor code, List<Instruction> form) {
    int operands = Collections.frequency(form, Instruction.LOAD);
    var test = new Label();
    var end = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, POSITION);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitVarInsn(Opcodes.ALOAD, SLOTS);
    code.visitInsn(Opcodes.ARRAYLENGTH);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    pushAddress(code, operands);
    int loaded = 0;
    for (Instruction instruction : form) {
      if (instruction.equals(Instruction.LOAD)) {
        pushAddress(code, loaded++);
        code.visitInsn(Opcodes.DALOAD);
      } else {
        apply(code, instruction);
      }
    }
    code.visitInsn(Opcodes.DASTORE);
    code.visitIincInsn(POSITION, operands + 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private static void pushAddress(MethodVisitor code, int offset) {
    code.visitVarInsn(Opcodes.ALOAD, MEMORY);
    code.visitVarInsn(Opcodes.ALOAD, SLOTS);
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitIntInsn(Opcodes.SIPUSH, offset);
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(Opcodes.IALOAD);
  }

  private static void apply(MethodVisitor code, Instruction instruction) {
    Operator operator = instruction.operator();
    switch (operator) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case MULTIPLY ->
          code.visitInsn(instruction.equals(Instruction.NEGATE) ? Opcodes.DNEG : Opcodes.DMUL);

      default ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              (OURS.contains(operator) ? Elementary.class : Math.class).getName().replace('.', '/'),
              operator.name().toLowerCase(Locale.ROOT),
              "(" + "D".repeat(instruction.operands()) + ")D",
              false);
    }
  }
}
