/** Systems know the installed app by this name. Changing it would make an upgrade a second installation. */
export const APP_ID = "app.marmara.Marmara";
