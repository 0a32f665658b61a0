within Modelica.Blocks.Discrete;
block StateSpace "A sampled linear system of any size"
  parameter Real A[:, size(A, 1)] = [1, 0; 0, 1] "From states to states";
  parameter Real B[size(A, 1), :] = [1; 1] "From inputs to states";
  parameter Real C[:, size(A, 1)] = [1, 1] "From states to outputs";
  parameter Real D[size(C, 1), size(B, 2)] = zeros(size(C, 1), size(B, 2)) "From inputs to outputs";
  extends Interfaces.DiscreteMIMO(final nin = size(B, 2), final nout = size(C, 1));
  output Real x[size(A, 1)] "The states";
equation
  when sampleTrigger then
    y = C*pre(x) + D*u;
    x = A*pre(x) + B*u;
  end when;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-70, 5}, {70, 65}}, textString = "A B", textColor = {45, 62, 80}),
        Text(extent = {{-70, -65}, {70, -5}}, textString = "C D", textColor = {45, 62, 80})}));
end StateSpace;
