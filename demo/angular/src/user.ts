import { InjectionToken } from '@angular/core';

export const USER = new InjectionToken<string>('The name of the user');
