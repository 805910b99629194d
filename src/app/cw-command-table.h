/* Every command of the program, with its label, its keys and its place in the menus. */
#pragma once

/* Hands the table to cw_commands_add(). */
void cw_command_table_install(void);
