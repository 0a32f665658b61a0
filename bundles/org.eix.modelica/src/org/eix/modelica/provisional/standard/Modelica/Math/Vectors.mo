within Modelica.Math;
package Vectors "Functions on vectors of numbers"
  function length "The Euclidean length"
    input Real v[:] "The vector";
    output Real result "Its length";
  algorithm
    result := sqrt(sum(v .^ 2));
    annotation (Inline = true);
  end length;

  function norm "The p-norm"
    input Real v[:] "The vector";
    input Real p(min = 1) = 2 "The power; Constants.inf gives the largest magnitude";
    output Real result = 0 "Its norm";
  algorithm
    assert(p >= 1, "A norm needs a power of at least 1");
    result := if p >= Constants.inf then max(cat(1, {0.0}, abs(v))) else sum(abs(v) .^ p)^(1/p);
  end norm;

  function normalize "The same direction with the length 1"
    input Real v[:] "The vector";
    input Real eps(min = 0) = 100*Constants.eps "A shorter vector is divided by this";
    output Real result[size(v, 1)] "The direction";
  algorithm
    result := v/max(eps, length(v));
    annotation (Inline = true);
  end normalize;

  function reverse "The elements from last to first"
    input Real v[:] "The vector";
    output Real result[size(v, 1)] "In reverse";
  algorithm
    result := v[size(v, 1):-1:1];
    annotation (Inline = true);
  end reverse;

  function isEqual "Whether two vectors are equal within a tolerance"
    input Real v1[:] "One vector";
    input Real v2[:] "The other";
    input Real eps(min = 0) = 0 "By how much they may differ";
    output Boolean result "Whether they are equal";
  algorithm
    result := size(v1, 1) == size(v2, 1);
    for i in 1:min(size(v1, 1), size(v2, 1)) loop
      result := result and abs(v2[i] - v1[i]) <= eps;
    end for;
  end isEqual;

  function find "Where a number first occurs"
    input Real e "The number";
    input Real v[:] "The vector";
    input Real eps(min = 0) = 0 "By how much they may differ";
    output Integer result "Its position, or 0";
  algorithm
    result := 0;
    for i in size(v, 1):-1:1 loop
      result := if abs(e - v[i]) <= eps then i else result;
    end for;
  end find;

  function interpolate "Joins points by straight lines, and continues the outer ones"
    input Real x[:] "Rising abscissae";
    input Real y[size(x, 1)] "Ordinates";
    input Real xi "Where the value is wanted";
    input Integer iLast = 1 "A guess of iNew, which is not needed here";
    output Real yi "The value";
    output Integer iNew = 1 "The point at which its line starts";
  algorithm
    for i in 2:size(x, 1) - 1 loop
      iNew := if xi >= x[i] then i else iNew;
    end for;
    if size(x, 1) == 1 then
      yi := y[1];
    else
      assert(x[iNew] < x[iNew + 1], "The abscissae must rise");
      yi := y[iNew] + (xi - x[iNew])/(x[iNew + 1] - x[iNew])*(y[iNew + 1] - y[iNew]);
    end if;
  end interpolate;
end Vectors;
