within Modelica.Blocks.Continuous;
block StateSpace "A linear system of any size"
  parameter Real A[:, size(A, 1)] = [1, 0; 0, 1] "From states to states";
  parameter Real B[size(A, 1), :] = [1; 1] "From inputs to states";
  parameter Real C[:, size(A, 1)] = [1, 1] "From states to outputs";
  parameter Real D[size(C, 1), size(B, 2)] = zeros(size(C, 1), size(B, 2)) "From inputs to outputs";
  parameter Types.Init initType = Types.Init.NoInit "How it starts" annotation (Evaluate = true);
  parameter Real x_start[size(A, 1)] = zeros(size(A, 1))
    "The states at the start, or a guess of them";
  parameter Real y_start[size(C, 1)] = zeros(size(C, 1)) "The outputs at the start";
  extends Interfaces.MIMO(final nin = size(B, 2), final nout = size(C, 1));
  output Real x[size(A, 1)](start = x_start) "The states";
protected
  parameter Real multipliers[if initType == Types.Init.InitialOutput then size(C, 1) else 0](
    each fixed = false) "Lagrange's, for the calmest start that gives y_start";
initial equation
  if initType == Types.Init.SteadyState then
    der(x) = zeros(size(A, 1));
  elseif initType == Types.Init.InitialState then
    x = x_start;
  elseif initType == Types.Init.InitialOutput then
    y = y_start;
    der(x)*A = multipliers*C;
  end if;
equation
  der(x) = A*x + B*u;
  y = C*x + D*u;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-70, 5}, {70, 65}}, textString = "A B", textColor = {45, 62, 80}),
        Text(extent = {{-70, -65}, {70, -5}}, textString = "C D", textColor = {45, 62, 80})}));
end StateSpace;
