package org.eix.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eix.common.AtomicFiles;
import org.eix.ifc.IfcModel;
import org.eix.structure.Member;
import org.eix.structure.MemberReader;
import org.eix.structure.SectionTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sections",
    description = "Print the section of each beam, column and member as CSV.")
final class SectionsCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "IFC", description = "The file to read.")
  private Path file;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a page with a sketch of each different section.")
  private Path html;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    List<Member> members =
        new MemberReader(IfcModel.read(file)).all(remark -> err.println("warning: " + remark));
    if (members.isEmpty()) {
      err.println("warning: the file has no usable beam, column or member");
    }
    var table = new SectionTable(members);
    if (html != null) {
      AtomicFiles.requireOther(html, file);
      AtomicFiles.write(html, table.html().getBytes(StandardCharsets.UTF_8));
    }
    table.csv().lines().forEach(command.commandLine().getOut()::println);
  }
}
