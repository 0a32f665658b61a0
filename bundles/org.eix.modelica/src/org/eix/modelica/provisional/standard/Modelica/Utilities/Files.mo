within Modelica.Utilities;
package Files "Finds files"
  function loadResource "The absolute path of the file that a URI names"
    input String uri "Such as modelica://Library/Resources/table.txt";
    output String fileReference "The path";
  external "builtin" fileReference = OpenModelica_uriToFilename(uri);
    annotation (
      Documentation(
        info = "<html>
<p>The embedded engine and OpenModelica each resolve the URI by themselves.</p>
</html>"));
  end loadResource;
end Files;
