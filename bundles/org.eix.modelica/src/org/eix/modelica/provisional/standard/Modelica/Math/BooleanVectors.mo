within Modelica.Math;
package BooleanVectors "Functions on vectors of truth values"
  function countTrue "How many are true"
    input Boolean b[:] "The truth values";
    output Integer n "Their number";
  algorithm
    n := 0;
    for i in 1:size(b, 1) loop
      n := n + (if b[i] then 1 else 0);
    end for;
  end countTrue;

  function allTrue "Whether there are some, and all are true"
    input Boolean b[:] "The truth values";
    output Boolean result "The answer";
  algorithm
    result := size(b, 1) > 0 and andTrue(b);
  end allTrue;

  function andTrue "Whether none is false"
    input Boolean b[:] "The truth values";
    output Boolean result "The answer";
  algorithm
    result := countTrue(b) == size(b, 1);
  end andTrue;

  function anyTrue "Whether at least one is true"
    input Boolean b[:] "The truth values";
    output Boolean result "The answer";
  algorithm
    result := countTrue(b) > 0;
  end anyTrue;

  function oneTrue "Whether exactly one is true"
    input Boolean b[:] "The truth values";
    output Boolean result "The answer";
  algorithm
    result := 1 == countTrue(b);
  end oneTrue;

  function firstTrueIndex "Where the first true one is"
    input Boolean b[:] "The truth values";
    output Integer index "Its position, or 0 if there is none";
  algorithm
    index := 0;
    for i in size(b, 1):-1:1 loop
      index := if b[i] then i else index;
    end for;
  end firstTrueIndex;

  function enumerate "Numbers the true ones from 1"
    input Boolean b[:] "The truth values";
    output Integer enumerated[size(b, 1)] "Their numbers, and 0 for the false ones";
  algorithm
    for i in 1:size(b, 1) loop
      enumerated[i] := if b[i] then countTrue(b[1:i]) else 0;
    end for;
  end enumerate;

  function index "Where the true ones are"
    input Boolean b[:] "The truth values";
    output Integer indices[countTrue(b)] "Their positions";
  algorithm
    for i in 1:size(b, 1) loop
      if b[i] then
        indices[countTrue(b[1:i])] := i;
      end if;
    end for;
  end index;
end BooleanVectors;
