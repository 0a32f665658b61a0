within Modelica;
package Math "Elementary functions"
  function sin "Sine"
    input SI.Angle u "The angle";
    output Real y "The result";
  external "builtin" y = sin(u);
  end sin;

  function cos "Cosine"
    input SI.Angle u "The angle";
    output Real y "The result";
  external "builtin" y = cos(u);
  end cos;

  function tan "Tangent"
    input SI.Angle u "The angle";
    output Real y "The result";
  external "builtin" y = tan(u);
  end tan;

  function asin "Inverse sine"
    input Real u "The argument";
    output SI.Angle y "The angle";
  external "builtin" y = asin(u);
  end asin;

  function acos "Inverse cosine"
    input Real u "The argument";
    output SI.Angle y "The angle";
  external "builtin" y = acos(u);
  end acos;

  function atan "Inverse tangent"
    input Real u "The argument";
    output SI.Angle y "The angle";
  external "builtin" y = atan(u);
  end atan;

  function sinh "Hyperbolic sine"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = sinh(u);
  end sinh;

  function cosh "Hyperbolic cosine"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = cosh(u);
  end cosh;

  function tanh "Hyperbolic tangent"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = tanh(u);
  end tanh;

  function exp "Exponential function"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = exp(u);
  end exp;

  function log "Natural logarithm"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = log(u);
  end log;

  function log10 "Logarithm to the base 10"
    input Real u "The argument";
    output Real y "The result";
  external "builtin" y = log10(u);
  end log10;

  function atan2 "The angle of a point"
    input Real u1 "The ordinate";
    input Real u2 "The abscissa";
    output SI.Angle y "The angle";
  external "builtin" y = atan2(u1, u2);
  end atan2;

  function atan3 "The angle of a point that is nearest to a given one"
    input Real u1 "The ordinate";
    input Real u2 "The abscissa";
    input SI.Angle y0 = 0 "The given angle";
    output SI.Angle y "The angle";
  algorithm
    y := atan2(u1, u2);
    if abs(y0) > 0 then
      y := y + 2*Constants.pi*floor(0.5 + (y0 - y)/(2*Constants.pi));
    end if;
  end atan3;

  function asinh "Inverse hyperbolic sine"
    input Real u "The argument";
    output Real y "The result";
  algorithm
    y := if u < 0 then -log(sqrt(1 + u^2) - u) else log(sqrt(1 + u^2) + u);
  end asinh;

  function acosh "Inverse hyperbolic cosine"
    input Real u "The argument";
    output Real y "The result";
  algorithm
    assert(u >= 1, "acosh is not defined below 1");
    y := log(u + sqrt((u - 1)*(u + 1)));
  end acosh;

  function isEqual "Whether two numbers are equal within a tolerance"
    input Real s1 "One number";
    input Real s2 "The other";
    input Real eps(min = 0) = 0 "By how much they may differ";
    output Boolean result "Whether they are equal";
  algorithm
    result := abs(s2 - s1) <= eps;
    annotation (Inline = true);
  end isEqual;

  function wrapAngle "The same direction within one turn"
    input SI.Angle u "Any angle";
    input Boolean positiveRange = false "Whether the turn starts at 0, and not at -pi";
    output SI.Angle y "The angle";
  algorithm
    y := if positiveRange then mod(u, 2*Constants.pi)
      else Constants.pi - mod(Constants.pi - u, 2*Constants.pi);
  end wrapAngle;
end Math;
