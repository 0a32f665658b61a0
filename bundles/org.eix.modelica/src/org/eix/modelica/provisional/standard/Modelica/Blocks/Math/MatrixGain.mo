within Modelica.Blocks.Math;
block MatrixGain "Multiplies a vector by a matrix"
  parameter Real K[:, :] = [1, 0; 0, 1] "The matrix";
  extends Interfaces.MIMO(final nin = size(K, 2), final nout = size(K, 1));
equation
  y = K*u;
  annotation (
    Icon(
      graphics = {
        Text(extent = {{-85, -35}, {85, 35}}, textString = "K u", textColor = {45, 62, 80})}));
end MatrixGain;
