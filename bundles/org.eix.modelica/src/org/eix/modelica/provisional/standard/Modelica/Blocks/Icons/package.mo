within Modelica.Blocks;
package Icons "Frames for the icons of blocks"
end Icons;
